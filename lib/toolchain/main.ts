// `wxstring build`: compiles both entries for this machine. It also works in an installed package. Given a storage, as
// by the loader under `npm start`, it brings only that one up to date.

import { say } from "../io/status-line.js";
import { buildAddon, buildBoth } from "./addon.js";
import { main } from "./commands.js";
import { HOST, STORAGES } from "./targets.js";

main(async () => {
  const storage = STORAGES.find((each) => each === process.argv[2]);
  if (storage) await buildAddon({ target: HOST, storage });
  else {
    await buildBoth();
    say("built for this machine");
  }
  return 0;
});
