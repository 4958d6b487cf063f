//! The tests of idna-security, in one program because each takes time to build.
//!
//! Those in `api` hold on the tables of any Unicode version from 16.0.0. They state which names look
//! alike and which are shown, and never how a key is spelt, which each version may change. Those in
//! `data` need outside files, and `.ci/confusables` runs them.

mod api {
    mod bidi;
    mod display;
    mod limits;
    mod protected;
    mod text;
}

mod data {
    mod counts;
    mod definitions;
    mod files;
    mod icu;
    mod model;
    mod peer;
    mod real_names;
    mod stored;
}

mod random;
