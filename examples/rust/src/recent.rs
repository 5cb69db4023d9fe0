use std::collections::VecDeque;

/// The parts that were used last, the newest first.
pub struct Recent {
    most: usize,
    names: VecDeque<String>,
}

impl Recent {
    pub fn new(most: usize) -> Result<Self, &'static str> {
        (most > 0).then(|| Recent { most, names: VecDeque::new() }).ok_or("there must be room for a name")
    }

    pub fn add(&mut self, name: &str) {
        self.remove(name);
        self.names.push_front(name.to_owned());
        self.names.truncate(self.most);
    }

    pub fn remove(&mut self, name: &str) -> bool {
        self.names.iter().position(|each| each == name).and_then(|at| self.names.remove(at)).is_some()
    }

    pub fn count(&self) -> usize {
        self.names.len()
    }

    pub fn oldest(&self) -> Option<&str> {
        self.names.back().map(String::as_str)
    }
}
