//! `cargo test` runs no tests of an example, so this takes that one in.
#[allow(dead_code)]
#[path = "../examples/parity/main.rs"]
mod parity;
