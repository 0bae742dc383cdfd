import { joinDraft } from '../model/draft.ts';
import type { ChatStorage } from './ChatStorage.ts';

/** What is being typed in each chat. */
export class Drafts {
  /** Drafts that storage has not taken, so that a full disk does not cost the user their text. */
  private readonly unsaved = new Map<string, string>();
  /** Text that goes after a stored draft, and waits for that draft to be read. */
  private readonly additions = new Map<string, string>();
  /** How often each chat's draft has been written from this page. */
  private readonly edits = new Map<string, number>();

  constructor(
    private readonly storage: Pick<ChatStorage, 'draft' | 'putDraft'>,
    private readonly onStored: (chatId: string) => void,
  ) {}

  async load(chatId: string): Promise<string | undefined> {
    const edits = this.edits.get(chatId);
    const stored = await this.storage.draft(chatId);
    // An edit during the read may have taken in an addition, which would then be missing or doubled.
    if (edits !== this.edits.get(chatId)) return this.load(chatId);
    const draft = this.unsaved.get(chatId) ?? stored;
    return draft === undefined ? undefined : joinDraft(draft, this.additions.get(chatId) ?? '');
  }

  /** Adds to a draft, and hands on the whole of it. If storage fails, the text stays in memory. */
  async add(chatId: string, text: string, onChanged: (text: string) => void): Promise<void> {
    this.additions.set(chatId, joinDraft(this.additions.get(chatId) ?? '', text));
    const whole = await this.load(chatId);
    if (whole === undefined || !this.additions.has(chatId)) return;
    const saved = this.save(chatId, whole);
    onChanged(whole);
    await saved;
  }

  async save(chatId: string, text: string): Promise<void> {
    try {
      await this.changeBy(chatId, this.storage.putDraft(chatId, text));
    } catch (error) {
      this.unsaved.set(chatId, text);
      throw error;
    }
  }

  /** Waits for a write that changes the chat's draft. */
  async changeBy(chatId: string, write: Promise<unknown>): Promise<void> {
    this.edits.set(chatId, (this.edits.get(chatId) ?? 0) + 1);
    this.additions.delete(chatId);
    await write;
    this.unsaved.delete(chatId);
    this.onStored(chatId);
  }

  /** Reads what another tab has typed, and hands it on unless this tab knows better. */
  async catchUp(chatId: string, onChanged: (text: string) => void): Promise<void> {
    const edits = this.edits.get(chatId);
    const text = (await this.load(chatId)) ?? '';
    // Typing here during the read is stored after it, and so is the newer text. Text that the disk
    // refused is nowhere else, and the other tab has not seen it.
    if (edits === this.edits.get(chatId) && !this.unsaved.has(chatId)) onChanged(text);
  }

  forgetUnsaved(): void {
    this.unsaved.clear();
    this.additions.clear();
  }
}
