//! Known faults in Unicode's test files.

use crate::Version;

pub(super) struct Erratum {
    pub(super) name: &'static str,
    pub(super) reason: &'static str,
    version: Version,
    /// For each faulty row, the start of the SHA-256 digest of the row and of what we get instead.
    /// `conformance --strict` prints the rows, each with this fingerprint.
    fingerprints: &'static str,
}

static ERRATA: [Erratum; 2] = [
    Erratum {
        name: "tests-made-from-6.3.0",
        reason: "Unicode withdrew this copy of the test file in 2014, and keeps it in \
                 idna/7.0.0/archive/. It was made from the data of 6.3.0, and these rows hold code \
                 points that 7.0.0 added or changed. The corrected file passes.",
        version: Version::new(7, 0, 0),
        fingerprints: "f833ad6295 f0706b7656 519a68f9bb 42782b12c2 05dad67cc4 92dcc41228 44ea82b6b1 \
            17ddb509a2 981f1daec8 9f73f8ef09 00c6ca489e 4d0a4242c9 6ab799e925 0bf35957b3 \
            4c382a09d1 853e37deac 8dc0480e56 a0dc448f52 7c36e19cd4 6dbf107086 9b4ece3b44 \
            d9b7c653f4 e3bad04e94 ac7ab7e643 139456f9a0 5ec6dee223 f01b6308dc 0c57f6adef \
            0a826746de 4c83a0ed0b f003b05316",
    },
    Erratum {
        name: "new-capitals-disallowed",
        reason: "The test file follows the published table, which left the capital letters that \
                 were new in 11.0.0 disallowed. The derived table maps them.",
        version: Version::new(11, 0, 0),
        fingerprints: "1bbb368c97 efd1ce10eb ff537abc8e",
    },
];

impl Erratum {
    pub(super) fn covers(&self, fingerprint: &str) -> bool {
        self.fingerprints.split_whitespace().any(|listed| listed == fingerprint)
    }

    /// An erratum holds only if every one of its rows is there, and fails as it is known to fail.
    fn holds(&self, version: Version, found: &[&str]) -> bool {
        self.version == version
            && self.fingerprints.split_whitespace().all(|listed| found.contains(&listed))
    }
}

pub(super) fn explaining(version: Version, found: &[&str]) -> Option<&'static Erratum> {
    ERRATA.iter().find(|erratum| erratum.holds(version, found))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_erratum_needs_its_version_and_all_of_its_rows_and_covers_no_other() {
        let erratum = &ERRATA[0];
        let rows: Vec<_> = erratum.fingerprints.split_whitespace().collect();
        assert!(explaining(erratum.version, &rows).is_some());
        assert!(explaining(Version::new(8, 0, 0), &rows).is_none());
        assert!(explaining(erratum.version, &rows[1..]).is_none());
        assert!(erratum.covers(rows[0]) && !erratum.covers(&rows[0][1..]));
    }
}
