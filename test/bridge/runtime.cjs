require("node:fs").writeSync(1, require(process.argv[2]).buildInfo.runtime);
