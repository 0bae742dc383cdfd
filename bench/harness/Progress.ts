import { SingleBar } from 'cli-progress';
import { sum } from 'simple-statistics';
import type { Job } from './Job.ts';

/** Until this much has been done, the jobs' own estimates weigh more than this machine's pace. */
const PRIOR_SECONDS = 60;
const LINES_WITHOUT_A_TERMINAL = 8;

/** A bar with the time left. Without a terminal, a line now and then. */
export class Progress {
  private readonly bar = new SingleBar({
    format: '{bar} {percentage}%, {left} left: {doing}',
    barsize: 24,
    clearOnComplete: true,
  });
  private readonly total: number;
  private readonly startedAt = Date.now();
  private done = 0;
  private linesPrinted = 0;
  private doing = '';

  constructor(jobs: readonly Job[]) {
    this.total = sum(jobs.map(({ seconds }) => seconds));
  }

  show(): void {
    this.bar.start(this.total, this.done, { left: this.timeLeft(), doing: this.doing });
  }

  hide(): void {
    this.bar.stop();
  }

  begin(job: Job): void {
    this.doing = job.doing;
    this.bar.update({ doing: job.doing });
    const share = this.done / this.total;
    if (process.stderr.isTTY || share * LINES_WITHOUT_A_TERMINAL < this.linesPrinted) return;
    this.linesPrinted = Math.floor(share * LINES_WITHOUT_A_TERMINAL) + 1;
    console.error(`${Math.floor(share * 100)}%, ${this.timeLeft()} left: ${job.doing}`);
  }

  end(job: Job): void {
    this.done += job.seconds;
    this.bar.update(this.done, { left: this.timeLeft() });
  }

  private timeLeft(): string {
    const pace = ((Date.now() - this.startedAt) / 1000 + PRIOR_SECONDS) / (this.done + PRIOR_SECONDS);
    const minutes = ((this.total - this.done) * pace) / 60;
    return minutes < 1 ? 'under a minute' : `about ${Math.round(minutes)} min`;
  }
}
