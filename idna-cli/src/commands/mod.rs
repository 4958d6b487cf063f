//! The subcommands.

mod confusable;
mod in_place;
mod inspect;
mod list;
mod registry;

use anyhow::Result;
use idna_core::{Form, cidnuc, punycode};

use crate::arguments::{Arguments, Command, Convert, Direction, ProfileName};
use crate::streams::Output;
use list::Operation;

pub(crate) fn run(command: Command, output: &mut Output) -> Result<()> {
    match command {
        Command::ToAscii(arguments) => convert(arguments, Form::Ascii, output),
        Command::ToUnicode(arguments) => convert(arguments, Form::Unicode, output),
        Command::Inspect { name, options, format } => inspect::run(&name, &options, format, output),
        Command::Confusable(command) => confusable::run(command, output),
        Command::Registry(command) => registry::run(command, output),
        Command::Punycode(Direction::Encode(list)) => {
            list::run(&list, Operation::Punycode(punycode::encode), output)
        }
        Command::Punycode(Direction::Decode(list)) => {
            list::run(&list, Operation::Punycode(punycode::decode), output)
        }
        Command::Cidnuc(Direction::Encode(list)) => {
            list::run(&list, Operation::Cidnuc(cidnuc::encode_name), output)
        }
        Command::Cidnuc(Direction::Decode(list)) => {
            list::run(&list, Operation::Cidnuc(decode_cidnuc), output)
        }
        Command::Completions { shell } => Ok(output.write(&Arguments::completions(shell))?),
    }
}

fn convert(
    Convert { list, patterns, file, options }: Convert,
    form: Form,
    output: &mut Output,
) -> Result<()> {
    let conversion = options.conversion(form);
    let Some(format) = file.apply(output)? else {
        let operation = if patterns {
            options.check_for_patterns()?;
            Operation::ConvertPattern(conversion)
        } else if options.profile() == ProfileName::Url && form == Form::Unicode {
            Operation::UrlToUnicode(conversion)
        } else {
            Operation::Convert(conversion)
        };
        return list::run(&list, operation, output);
    };
    in_place::run(list.open_file()?, &format, conversion, output)
}

fn decode_cidnuc(name: &str) -> Result<String, idna_core::Error> {
    let (decoded, result) = cidnuc::decode_name(name);
    result.map(|()| decoded)
}
