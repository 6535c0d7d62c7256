/** Ends a run with what it did not test, and why. Tests that a filter left out have no reason, and are not listed. */
export default class SkippedReporter {
  onTestRunEnd(modules) {
    const counts = new Map();
    for (const module of modules) {
      for (const test of module.children.allTests("skipped")) {
        const { note } = test.result();
        const line = `${module.relativeModuleId}: ${note}`;
        if (note) counts.set(line, (counts.get(line) ?? 0) + 1);
      }
    }
    for (const [line, count] of counts) console.log(`SKIPPED ${count} of ${line}`);
  }
}
