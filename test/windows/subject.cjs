// node subject.cjs ENTRY QUESTIONS ANSWERS: each question is a function of `wx`, and its arguments.
const fs = require("node:fs");
const { deserialize, serialize } = require("node:v8");

const [entry, questions, answers] = process.argv.slice(2);
const wx = require(entry);
const functions = new Map();

function answer([source, ...args]) {
  if (!functions.has(source)) functions.set(source, new Function(`return ${source}`)());
  try {
    return functions.get(source)(wx, ...args);
  } catch (error) {
    return /Microsoft's runtime .*ends? the process/.test(error.message) ? "fatal" : `${error.code ?? error}`;
  }
}

fs.writeFileSync(answers, serialize(deserialize(fs.readFileSync(questions)).map(answer)));
