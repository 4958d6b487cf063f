//! RFC 3492, section 6, a statement at a time.

const DIGITS: &str = "abcdefghijklmnopqrstuvwxyz0123456789";

fn threshold(k: u64, bias: u64) -> u64 {
    k.saturating_sub(bias).clamp(1, 26)
}

fn adapt(delta: u64, points: u64, is_first: bool) -> u64 {
    let mut delta = delta / if is_first { 700 } else { 2 };
    let mut k = 0;
    delta += delta / points;
    while delta > 455 {
        delta /= 35;
        k += 36;
    }
    k + 36 * delta / (delta + 38)
}

pub(crate) fn encode(text: &str) -> String {
    let mut out: String = text.chars().filter(char::is_ascii).collect();
    let basic = out.len() as u64;
    out.extend((basic > 0).then_some('-'));
    let mut n = 128;
    let mut delta = 0;
    let mut bias = 72;
    let mut handled = basic;
    while let Some(m) = text.chars().map(u64::from).filter(|&c| c >= n).min() {
        delta += (m - n) * (handled + 1);
        for c in text.chars().map(u64::from) {
            delta += u64::from(c < m);
            if c == m {
                write_integer(delta, bias, &mut out);
                bias = adapt(delta, handled + 1, handled == basic);
                delta = 0;
                handled += 1;
            }
        }
        delta += 1;
        n = m + 1;
    }
    out
}

fn write_integer(mut q: u64, bias: u64, out: &mut String) {
    let digit = |value: u64| char::from(DIGITS.as_bytes()[value as usize]);
    for t in (1..).map(|place| threshold(36 * place, bias)) {
        if q < t {
            return out.push(digit(q));
        }
        out.push(digit(t + (q - t) % (36 - t)));
        q = (q - t) / (36 - t);
    }
}

pub(crate) fn decode(text: &str) -> Option<String> {
    let (basic, digits) =
        text.rsplit_once('-').filter(|(basic, _)| !basic.is_empty()).unwrap_or(("", text));
    let mut out: Vec<char> = basic.is_ascii().then(|| basic.chars().collect())?;
    let mut n = 128;
    let mut i = 0u64;
    let mut bias = 72;
    let mut digits = digits.chars();
    while !digits.as_str().is_empty() {
        let delta = read_integer(&mut digits, bias)?;
        let len = out.len() as u64 + 1;
        bias = adapt(delta, len, i == 0);
        n += (i + delta) / len;
        i = (i + delta) % len;
        out.insert(i as usize, char::from_u32(n.try_into().ok()?)?);
        i += 1;
    }
    Some(out.into_iter().collect())
}

fn read_integer(digits: &mut std::str::Chars, bias: u64) -> Option<u64> {
    let mut value = 0;
    let mut weight = 1;
    for t in (1..).map(|place| threshold(36 * place, bias)) {
        let digit = DIGITS.find(digits.next()?.to_ascii_lowercase())? as u64;
        value += digit * weight;
        if digit < t || value > u32::MAX.into() {
            break;
        }
        weight *= 36 - t;
    }
    (value <= u32::MAX.into()).then_some(value)
}
