//! The command as its users run it.

mod basics;
mod confusable;
mod csv;
mod files;
mod guarantees;
mod hints;
mod insertions;
mod logs;
mod real_names;
mod registry;
mod registry_zones;
mod support;
mod text;
mod zone;
