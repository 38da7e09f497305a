// Runs the property tests for longer: npm run fuzz -- [SECONDS_FOR_EACH] [SEED]
import fc from 'fast-check';
import { PROPERTIES } from './properties';

const [seconds = 60, seed = Date.now() % 1e9] = process.argv.slice(2).map(Number);
console.log(`Seed ${seed}, ${seconds} s for each property`);
for (const [name, property] of Object.entries(PROPERTIES)) {
  const { failed, numRuns, counterexample, errorInstance } = await fc.check(property, {
    seed,
    numRuns: Infinity,
    interruptAfterTimeLimit: seconds * 1000,
  });
  console.log(`${name}: ${failed ? 'FAILED after' : 'held for'} ${numRuns} inputs`);
  if (!failed) continue;
  console.log(errorInstance, counterexample);
  process.exitCode = 1;
}
