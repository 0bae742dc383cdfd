import { report } from './report.ts';

/** Ctrl+C, `kill`, a closed terminal, Ctrl+\, and Ctrl+Break on Windows. */
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGBREAK'];

/** The listeners stay, because a second signal with nobody listening would end the process halfway through `close`. */
export function closeOnSignals(close: () => Promise<void>): void {
  let closing: Promise<void> | undefined;
  for (const signal of SIGNALS)
    process.on(signal, () => {
      closing ??= close()
        .catch(report)
        .then(() => process.exit());
    });
}
