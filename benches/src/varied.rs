//! Lists made from other lists, with a fixed seed.

use fastrand::Rng;

use crate::Lists;

const HOSTS: [&str; 8] = ["www", "mail", "api", "m", "cdn", "shop", "a1", "static"];

/// Text to insert at a random place in a name. `99` makes a name invalid only in some places, such as
/// within Punycode.
const FAULTS: [&str; 8] = [" ", "/", "..", "\u{FFFD}", "\u{200D}", ".\u{301}", "א1a", "99"];

impl Lists {
    /// The same names in random order, half of them with a short ASCII label put first.
    ///
    /// A processor predicts branches better on a sorted list than on real traffic.
    #[must_use]
    pub fn shuffled(&self) -> Self {
        Self {
            source: format!("{}, shuffled and prefixed", self.source),
            ascii: shuffled(&self.ascii),
            ascii_mixed_case: shuffled(&self.ascii_mixed_case),
            unicode: shuffled(&self.unicode),
            unicode_as_typed: shuffled(&self.unicode_as_typed),
            a_labels: shuffled(&self.a_labels),
        }
    }

    /// A mix of ASCII, Unicode and `xn--` names, each with text inserted so that ToASCII refuses it.
    pub fn invalid(&self) -> Vec<String> {
        let rng = &mut Rng::with_seed(46);
        let lists = [&self.ascii, &self.unicode, &self.a_labels];
        let names = (0..self.unicode.len()).filter_map(|at| lists[at % lists.len()].get(at));
        let mut spoilt: Vec<_> = names.map(|name| with_fault(name, rng)).collect();
        spoilt.retain(|name| idna_core::to_ascii(name).is_err());
        rng.shuffle(&mut spoilt);
        spoilt
    }
}

fn shuffled(names: &[String]) -> Vec<String> {
    let mut rng = Rng::with_seed(46);
    let mut names = names.to_vec();
    rng.shuffle(&mut names);
    for name in &mut names {
        if let Some(host) = rng.choice(HOSTS).filter(|_| rng.bool()) {
            *name = format!("{host}.{name}");
        }
    }
    names
}

fn with_fault(name: &str, rng: &mut Rng) -> String {
    let places: Vec<_> = name.char_indices().map(|(at, _)| at).collect();
    let (head, tail) = name.split_at(rng.choice(places).unwrap_or_default());
    format!("{head}{}{tail}", rng.choice(FAULTS).unwrap_or_default())
}

#[cfg(test)]
mod tests {
    #[test]
    fn shuffling_keeps_every_name_and_most_faults_spoil_theirs() {
        let lists = crate::made::lists();
        let shuffled = lists.shuffled().ascii;
        let count = lists.ascii.len();
        let labels = |names: &[String]| names.iter().flat_map(|name| name.split('.')).count();
        let prefixed = labels(&shuffled) - labels(&lists.ascii);
        assert!(shuffled.len() == count && prefixed.abs_diff(count / 2) < count / 20);
        assert!(shuffled.iter().zip(&lists.ascii).filter(|(a, b)| a.ends_with(*b)).count() < 20);
        assert!(lists.invalid().len() > count * 3 / 4);
    }
}
