// The builder's stages run straight through, on a plan. A stage that meets an obstacle does not try again by itself: it
// throws a change to the plan, and the driver starts the stages anew. What a change does not touch comes from the cache.

export class Retry<Plan> {
  constructor(readonly change: Partial<Plan>) {}
}

/** Each change adds to what the plan knows, so this only ends a fault of the builder's own. */
const MOST_ATTEMPTS = 200;

export async function driven<Plan extends object, Result>(
  first: Plan,
  stages: (plan: Plan) => Promise<Result>,
): Promise<Result> {
  let plan = first;
  for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
    try {
      return await stages(plan);
    } catch (obstacle) {
      // A change to a wider plan is for the driver of that.
      if (!(obstacle instanceof Retry) || Object.keys(obstacle.change).some((key) => !(key in plan))) throw obstacle;
      plan = { ...plan, ...obstacle.change };
    }
  }
  throw new Error(`the build has got nowhere in ${MOST_ATTEMPTS} attempts`);
}
