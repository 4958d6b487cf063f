//! Reads the input as a ruleset, and also as a recipe: a list of choices from which a well-formed ruleset
//! is built. The answers of a ruleset's methods must agree with each other.
//!
//! A recipe can repeat its parts up to the limits on a ruleset, to test the bound on cost. Give the
//! fuzzer limits, such as `-timeout=10 -rss_limit_mb=512 -malloc_limit_mb=256`.

#![no_main]

use idna_lgr::{Application, Cause, Disposition, Index, Ruleset, Tie, Zone};
use libfuzzer_sys::arbitrary::{Result, Unstructured};
use libfuzzer_sys::fuzz_target;

const SAMPLE: &[u8] = include_bytes!("../../idna-lgr/examples/sample.xml");
const SEQUENCES: [&str; 7] =
    ["0061", "0062", "0063", "0061 0061", "0061 0062", "0062 0063 0061", ""];
const TYPES: [&str; 5] = ["allocatable", "blocked", "invalid", "activated", "own"];
const CONTEXTS: [&str; 6] = ["", "", "", "when='near'", "not-when='near'", "not-when='r1'"];
const COUNTS: [&str; 6] = ["", "", "count='0+'", "count='2'", "count='1:3'", "count='70+'"];
/// How often a part of a recipe is repeated. Most recipes are small, so that they are quick.
const COPIES: [usize; 12] = [1, 1, 1, 1, 1, 1, 1, 1, 2, 9, 60, 1000];

fuzz_target!(|bytes: &[u8]| {
    let _ = try_all(bytes);
});

fn try_all(bytes: &[u8]) -> Result<()> {
    let input = &mut Unstructured::new(bytes);
    let labels = [label(input)?, label(input)?, "straße".into()];
    let xml = match input.int_in_range(0..=2)? {
        0 => input.bytes(input.len())?.to_vec(),
        1 => spliced(input)?,
        _ => made(input)?.into(),
    };
    match Ruleset::from_xml(xml) {
        Ok(ruleset) => {
            for label in &labels {
                check(&ruleset, label);
            }
            check_zone(&ruleset, &labels[0], &labels[1]);
        }
        Err(error) => assert!(!error.to_string().contains(char::is_control)),
    }
    Ok(())
}

fn check(ruleset: &Ruleset, label: &str) {
    let verdict = ruleset.check(label);
    assert_eq!(verdict.disposition, ruleset.disposition(label));
    assert_eq!(verdict.reasons.is_empty(), verdict.disposition.is_registrable());
    let mut index = Index::new(ruleset);
    index.insert(label);
    let variants =
        ruleset.variants(label).take(4).chain(ruleset.allocatable_variants(label).take(4));
    for variant in variants.flatten() {
        let is_undecided = verdict.reasons.iter().any(|reason| reason.cause == Cause::OutOfBudget);
        assert!(is_undecided || *verdict.disposition != Disposition::Invalid);
        assert_eq!(index.collisions(&variant.label).count(), 1);
        if let Ok(aligned) = ruleset.try_variant_of(label, &variant.label) {
            assert_eq!(aligned, Some(variant));
        }
    }
}

/// Unless it gives an error, a zone that holds `taken` must decide on `label` as the ruleset does.
fn check_zone(ruleset: &Ruleset, taken: &str, label: &str) {
    let mut zone = Zone::builder().table(ruleset.clone()).build();
    if zone.insert(taken, None).is_err() {
        return;
    }
    let Ok(decision) = zone.decide(Application::new(label)) else { return };
    let collides = decision.collides_with.iter().any(|other| other.tie != Tie::LooksLike);
    // The zone may decide even where a direct comparison is too costly, because it does not compare
    // labels whose index keys differ.
    if let (Ok(one), Ok(other)) =
        (ruleset.try_variant_of(taken, label), ruleset.try_variant_of(label, taken))
    {
        assert_eq!(collides, taken == label || one.is_some() || other.is_some());
    }
    assert_eq!(decision.is_accepted(), !collides && ruleset.disposition(label).is_registrable());
}

fn label(input: &mut Unstructured) -> Result<String> {
    let letters = (0..input.int_in_range(0..=7)?).map(|_| input.choose(&['a', 'b', 'c']));
    let mut label = letters.collect::<Result<String>>()?.repeat(*input.choose(&COPIES)?);
    label.truncate(63);
    Ok(label)
}

/// The sample, with a piece of it replaced.
fn spliced(input: &mut Unstructured) -> Result<Vec<u8>> {
    let start = input.choose_index(SAMPLE.len())?;
    let end = SAMPLE.len().min(start + input.choose_index(64)?);
    Ok([&SAMPLE[..start], input.bytes(input.len())?, &SAMPLE[end..]].concat())
}

fn made(input: &mut Unstructured) -> Result<String> {
    let mut data = String::new();
    for source in &SEQUENCES[..input.int_in_range(3..=SEQUENCES.len())?] {
        data += &format!(
            "<char cp='{source}' {}>{}</char>",
            input.choose(&CONTEXTS)?,
            some(input, mapping)?
        );
    }
    data += &runs(input)?;
    let mut operators = || some(input, |input| operator(input, 5));
    let first = operators()?;
    let second = operators()?;
    let behind = operators()?;
    let ahead = operators()?;
    Ok(format!(
        "<lgr xmlns='urn:ietf:params:xml:ns:lgr-1.0'><data>{data}</data><rules>
         <rule name='r0'>{}</rule><rule name='r1'>{second}</rule>
         <rule name='near'><look-behind>{behind}</look-behind><anchor/><look-ahead>{ahead}</look-ahead></rule>
         {}</rules></lgr>",
        first.replace("rule by-ref='r0'", "any"),
        some(input, |input| Ok(action(input)?.repeat(*input.choose(&COPIES)?)))?
    ))
}

/// Runs of `a` that map to each other, so that very many paths spell one variant.
fn runs(input: &mut Unstructured) -> Result<String> {
    let run = |len| vec!["0061"; len].join(" ");
    let longest = input.choose(&COPIES)?.min(&16);
    let context = input.choose(&CONTEXTS)?;
    let mut data = String::new();
    for source in 3..=*longest {
        data += &format!("<char cp='{}'>", run(source));
        for target in 0..=*longest {
            let kind = TYPES[(source + target) % TYPES.len()];
            data += &format!("<var cp='{}' type='{kind}' {context}/>", run(target));
        }
        data += "</char>";
    }
    Ok(data)
}

fn some(
    input: &mut Unstructured,
    make: impl Fn(&mut Unstructured) -> Result<String>,
) -> Result<String> {
    (0..input.int_in_range(0..=3)?).map(|_| make(input)).collect()
}

fn mapping(input: &mut Unstructured) -> Result<String> {
    let target = input.choose(&SEQUENCES)?;
    let kind = input.choose(&TYPES)?;
    Ok(format!("<var cp='{target}' type='{kind}' {}/>", input.choose(&CONTEXTS)?))
}

fn operator(input: &mut Unstructured, depth: usize) -> Result<String> {
    let count = input.choose(&COUNTS)?;
    Ok(match input.int_in_range(0..=if depth == 0 { 4 } else { 6 })? {
        0 => format!("<any {count}/>"),
        1 => format!("<char cp='{}' {count}/>", input.choose(&SEQUENCES[..6])?),
        2 => format!(
            "<complement {count}><class>{}</class></complement>",
            input.choose(&SEQUENCES[..6])?
        ),
        3 => format!("<rule by-ref='r0' {count}/>"),
        4 => format!("<{}/>", input.choose(&["start", "end"])?),
        kind => {
            let name = if kind == 5 { "rule" } else { "choice" };
            format!(
                "<{name} {count}>{}{}</{name}>",
                copies(input, depth - 1)?,
                operator(input, depth - 1)?
            )
        }
    })
}

fn copies(input: &mut Unstructured, depth: usize) -> Result<String> {
    let operator = operator(input, depth)?;
    let most = 100_000 / operator.len();
    Ok(operator.repeat(most.clamp(1, *input.choose(&COPIES)?)))
}

fn action(input: &mut Unstructured) -> Result<String> {
    let condition = input.choose(&["", "match='r0'", "not-match='r1'"])?;
    let trigger = input.choose(&["any-variant", "all-variants", "only-variants", "comment"])?;
    let [disposition, a, b] = [input.choose(&TYPES)?, input.choose(&TYPES)?, input.choose(&TYPES)?];
    Ok(format!("<action disp='{disposition}' {condition} {trigger}='{a} {b}'/>"))
}
