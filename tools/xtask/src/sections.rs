//! Which modules of `src/ffi` make up each section of the headers.

use crate::Outcome;
use quote::ToTokens;

pub struct Section {
    pub title: &'static str,
    /// An item belongs to the section that names its module most closely.
    modules: &'static [&'static str],
}

const fn section(title: &'static str, modules: &'static [&'static str]) -> Section {
    Section { title, modules }
}

pub const PUBLIC: &[Section] = &[
    section("Errors, and facts about the library", &["status"]),
    section("Generators", &["generator"]),
    section("Raw bits", &["generator::bits"]),
    section("Jumps and checkpoints", &["generator::jump", "generator::checkpoint"]),
    section("Many streams from one generator", &["generator::keyed"]),
    section("The list of engines", &["generator::engines"]),
    section("Distributions of one value", &["distributions::laws"]),
    section("Distributions of vectors, and of weights", &["multivariate"]),
    section(
        "Distributions from data or a density",
        &["multivariate::data", "multivariate::density"],
    ),
    section("Shuffles and subsets", &["multivariate::order"]),
    section("Distribution objects", &["distributions"]),
    section("Densities, quantiles and moments", &["distributions::functions"]),
    section("Sobol points and Latin hypercubes", &["quasi"]),
    section("Number-theoretic sequences", &["sequences"]),
    section("Truncation, mixtures, fitting, tests and integration", &["stats"]),
];

pub const INTERNAL: &[Section] =
    &[section("For Random.h", &["dropin"]), section("For the Fortran module", &["fortran"])];

/// `include/randist/inline.h` is written by hand.
const BY_HAND: Section = section("", &["inline"]);

/// The Rust source of an item, and the title of its section.
pub struct Item {
    title: &'static str,
    source: String,
}

impl Section {
    pub fn source(&self, items: &[Item]) -> String {
        let own = items.iter().filter(|item| item.title == self.title);
        own.map(|item| format!("{}\n", item.source)).collect()
    }
}

/// Those of the `ffi` module alone, so that no constant or type from elsewhere reaches a header.
pub fn items(expanded: &str) -> Outcome<Vec<Item>> {
    let start = expanded.find("\nmod ffi {").ok_or("no ffi module")?;
    let len = expanded[start..].find("\n}\n").ok_or("the ffi module does not end")?;
    let mut items = Vec::new();
    collect(&syn::parse_str(&expanded[start..start + len + 3])?, "", &mut items)?;
    Ok(items)
}

fn collect(module: &syn::ItemMod, path: &str, items: &mut Vec<Item>) -> Outcome<()> {
    for item in module.content.iter().flat_map(|(_, items)| items) {
        if let syn::Item::Mod(inner) = item {
            collect(inner, &format!("{path}{}::", inner.ident), items)?;
        } else if let Some(title) = title_of(path) {
            items.push(Item { title, source: item.to_token_stream().to_string() });
        } else if matches!(item, syn::Item::Fn(function) if function.sig.abi.is_some()) {
            return Err(format!("ffi::{path} is in no section of {}", file!()).into());
        }
    }
    Ok(())
}

fn title_of(path: &str) -> Option<&'static str> {
    let sections = PUBLIC.iter().chain(INTERNAL).chain([&BY_HAND]);
    let named =
        sections.flat_map(|section| section.modules.iter().map(move |name| (name, section)));
    let enclosing = named.filter(|(name, _)| path.starts_with(&format!("{name}::")));
    enclosing.max_by_key(|(name, _)| name.len()).map(|(_, section)| section.title)
}
