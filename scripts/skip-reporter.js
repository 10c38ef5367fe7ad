/** Ends a run by saying which tests were skipped and why. With TIDEOVER_NO_SKIP set, a skip fails the run. */
export default class SkipReporter {
  onTestRunEnd(modules) {
    const byReason = new Map();
    for (const test of modules.flatMap((module) => [...module.children.allTests('skipped')])) {
      const reason = test.result().note ?? 'they were filtered out, marked, or their set-up failed';
      byReason.set(reason, [...(byReason.get(reason) ?? []), test]);
    }
    for (const [reason, tests] of byReason) {
      console.log(`Skipped ${tests.length} because ${reason}:`);
      for (const file of new Set(tests.map((test) => test.module.relativeModuleId))) console.log(`  ${file}`);
    }
    if (byReason.size > 0 && process.env.TIDEOVER_NO_SKIP) process.exitCode = 1;
  }
}
