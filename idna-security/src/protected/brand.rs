//! Finding the *brand label* of a name: the one before its suffix, as `paypal` is in
//! `www.paypal.co.uk`. Names here are in Unicode form and have no root dot.

/// The labels that countries most often put between a registered label and their own code, as in
/// `co.uk`. The Public Suffix List has more, but it changes weekly and is no part of Unicode's
/// data.
const SECOND_LEVELS: [&str; 31] = [
    "ac", "ad", "asso", "biz", "co", "com", "ed", "edu", "firm", "go", "gob", "gouv", "gov", "gr",
    "gv", "id", "in", "info", "int", "ltd", "me", "mil", "name", "ne", "net", "nom", "or", "org",
    "plc", "sch", "web",
];

pub(super) fn brand_label(name: &str) -> &str {
    let registered = registered_part(name);
    registered.split_once('.').map_or(registered, |(brand, _)| brand)
}

/// The brand label and the suffix, without any subdomains.
pub(super) fn registered_part(name: &str) -> &str {
    let mut labels = name.rsplit('.');
    let length = match (labels.next(), labels.next(), labels.next()) {
        (Some(country), Some(second), Some(brand))
            if brand != "www" && is_suffix(second, country) =>
        {
            brand.len() + second.len() + country.len() + 2
        }
        (Some(suffix), Some(brand), _) => brand.len() + suffix.len() + 1,
        _ => name.len(),
    };
    &name[name.len() - length..]
}

fn is_suffix(second: &str, country: &str) -> bool {
    country.len() == 2 && SECOND_LEVELS.contains(&second)
}
