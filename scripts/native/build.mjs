// `wxstring build`: compiles both entries for this machine. It also works in an installed package.
import { buildBoth } from "./addon.mjs";
import { main, progress } from "./commands.mjs";

await main(async () => {
  await buildBoth();
  progress("built for this machine");
  return 0;
});
