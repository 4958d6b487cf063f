//! Small made-up rulesets, and their XML.

use fastrand::Rng;

pub(super) const ALPHABET: [char; 4] = ['a', 'b', 'c', 'd'];
const TYPES: [&str; 7] = ["allocatable", "blocked", "activated", "valid", "invalid", "x", "y"];
const DISPOSITIONS: [&str; 6] =
    ["allocatable", "allocatable", "blocked", "invalid", "valid", "own"];
/// The first rules have no anchor, so actions can use them.
const WHOLE_LABEL_RULES: usize = 2;
const RULES: usize = 4;

/// The number of a rule, and whether it must match.
pub(super) type Test = Option<(usize, bool)>;

pub(super) struct Made {
    pub(super) elements: Vec<Element>,
    pub(super) rules: Vec<Node>,
    pub(super) actions: Vec<Action>,
}

pub(super) struct Element {
    pub(super) source: String,
    pub(super) context: Test,
    pub(super) mappings: Vec<(String, Test, Option<&'static str>)>,
}

pub(super) struct Action {
    pub(super) disposition: &'static str,
    pub(super) condition: Test,
    pub(super) trigger: Option<(&'static str, Vec<&'static str>)>,
}

pub(super) enum Node {
    /// An element with this name and no attribute.
    Plain(&'static str, Vec<Node>),
    Literal(String),
    Listed(String),
    Counted(Box<Node>, usize, Option<usize>),
}

pub(super) fn word(rng: &mut Rng, lengths: &[usize]) -> String {
    (0..*rng.choice(lengths).unwrap()).map(|_| rng.choice(ALPHABET).unwrap()).collect()
}

fn test(rng: &mut Rng, one_in: usize, rules: usize) -> Test {
    (rng.usize(..one_in) == 0).then(|| (rng.usize(..rules), rng.bool()))
}

fn element(rng: &mut Rng, source: String) -> Element {
    let mapping = |rng: &mut Rng| {
        let target = if rng.usize(..5) == 0 {
            source.clone()
        } else {
            word(rng, &[0, 1, 1, 1, 1, 1, 2, 2, 3])
        };
        (target, test(rng, 4, RULES), TYPES.get(rng.usize(..9).saturating_sub(1)).copied())
    };
    let mut mappings =
        Vec::from_iter((0..rng.usize(usize::from(source.is_empty())..3)).map(|_| mapping(rng)));
    mappings.dedup_by(|a, b| (&a.0, a.1) == (&b.0, b.1));
    Element { source, context: test(rng, 6, RULES), mappings }
}

fn class(rng: &mut Rng, depth: usize) -> Node {
    let operators = ["union", "intersection", "difference", "symmetric-difference"];
    match rng.usize(..3).min(depth) {
        0 => Node::Listed(word(rng, &[1, 2, 3])),
        1 => Node::Plain("complement", vec![class(rng, depth - 1)]),
        _ => Node::Plain(
            rng.choice(operators).unwrap(),
            vec![class(rng, depth - 1), class(rng, depth - 1)],
        ),
    }
}

fn operator(rng: &mut Rng, depth: usize) -> Node {
    let node = match rng.usize(..if depth == 0 { 3 } else { 5 }) {
        0 => Node::Plain("any", Vec::new()),
        1 => Node::Literal(word(rng, &[1, 1, 2])),
        2 => class(rng, 2),
        kind => {
            let parts = vec![operator(rng, depth - 1), operator(rng, depth - 1)];
            Node::Plain(if kind == 3 { "rule" } else { "choice" }, parts)
        }
    };
    let least = rng.usize(..3);
    match rng.usize(..5) {
        0 => Node::Counted(node.into(), least, None),
        1 => Node::Counted(node.into(), least, Some(rng.usize(least.max(1)..4))),
        _ => node,
    }
}

fn sequence(rng: &mut Rng, name: &'static str, edges: [bool; 2]) -> Node {
    let edge = |is_there: bool, name| is_there.then(|| Node::Plain(name, Vec::new()));
    let (start, end) = (edge(edges[0] && rng.bool(), "start"), edge(edges[1] && rng.bool(), "end"));
    let middle = (0..rng.usize(usize::from(name == "rule")..3)).map(|_| operator(rng, 2));
    Node::Plain(name, start.into_iter().chain(middle).chain(end).collect())
}

fn rule(rng: &mut Rng, number: usize) -> Node {
    if number < WHOLE_LABEL_RULES {
        return sequence(rng, "rule", [true, true]);
    }
    let (behind, ahead) =
        (sequence(rng, "look-behind", [true, false]), sequence(rng, "look-ahead", [false, true]));
    Node::Plain("rule", vec![behind, Node::Plain("anchor", Vec::new()), ahead])
}

fn action(rng: &mut Rng) -> Action {
    let quantifier = rng.choice(["any-variant", "all-variants", "only-variants", ""]).unwrap();
    let types = (0..rng.usize(1..5)).map(|_| rng.choice(TYPES).unwrap()).collect();
    let trigger = (!quantifier.is_empty()).then_some((quantifier, types));
    let condition = test(rng, if trigger.is_some() { 4 } else { 1 }, WHOLE_LABEL_RULES);
    Action { disposition: rng.choice(DISPOSITIONS).unwrap(), condition, trigger }
}

impl Made {
    pub(super) fn new(rng: &mut Rng) -> Self {
        let mut sources = Vec::from_iter(ALPHABET[..rng.usize(3..=4)].iter().map(char::to_string));
        sources.extend((0..rng.usize(..4)).map(|_| word(rng, &[0, 2, 2, 2, 2, 2, 2, 3, 3, 3])));
        sources.sort();
        sources.dedup();
        Self {
            elements: sources.into_iter().map(|source| element(rng, source)).collect(),
            rules: (0..RULES).map(|number| rule(rng, number)).collect(),
            actions: (0..rng.usize(..5)).map(|_| action(rng)).collect(),
        }
    }

    pub(super) fn xml(&self) -> String {
        let rules =
            self.rules.iter().enumerate().map(|(n, rule)| rule.xml(&format!("name='r{n}'")));
        let rules = String::from_iter(rules.chain(self.actions.iter().map(Action::xml)));
        crate::support::xml(&String::from_iter(self.elements.iter().map(Element::xml)), &rules)
    }
}

fn code_points(text: &str) -> String {
    Vec::from_iter(text.chars().map(|c| format!("{:04X}", u32::from(c)))).join(" ")
}

fn attribute(test: Test, name: &str) -> String {
    let spell = |(rule, must)| format!("{}{name}='r{rule}'", if must { "" } else { "not-" });
    test.map(spell).unwrap_or_default()
}

impl Element {
    fn xml(&self) -> String {
        let mappings = String::from_iter(self.mappings.iter().map(|(target, context, kind)| {
            let kind = kind.map(|kind| format!("type='{kind}'")).unwrap_or_default();
            format!("<var cp='{}' {} {kind}/>", code_points(target), attribute(*context, "when"))
        }));
        let (source, context) = (code_points(&self.source), attribute(self.context, "when"));
        format!("<char cp='{source}' {context}>{mappings}</char>\n")
    }
}

impl Action {
    fn xml(&self) -> String {
        let trigger =
            self.trigger.as_ref().map(|(name, types)| format!("{name}='{}'", types.join(" ")));
        let (trigger, condition) =
            (trigger.unwrap_or_default(), attribute(self.condition, "match"));
        format!("\n<action disp='{}' {condition} {trigger}/>", self.disposition)
    }
}

impl Node {
    fn xml(&self, attributes: &str) -> String {
        match self {
            Self::Plain(name, parts) => {
                let parts = String::from_iter(parts.iter().map(|part| part.xml("")));
                format!("<{name} {attributes}>{parts}</{name}>")
            }
            Self::Literal(text) => format!("<char cp='{}' {attributes}/>", code_points(text)),
            Self::Listed(members) => {
                format!("<class {attributes}>{}</class>", code_points(members))
            }
            Self::Counted(node, least, None) => node.xml(&format!("count='{least}+'")),
            Self::Counted(node, least, Some(most)) => node.xml(&format!("count='{least}:{most}'")),
        }
    }
}
