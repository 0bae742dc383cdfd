import type { ChatStorage } from './ChatStorage.ts';

/** What is being typed in each chat. */
export class Drafts {
  /** Drafts that storage has not taken, so that a full disk does not cost the user their text. */
  private readonly unsaved = new Map<string, string>();
  private edits = 0;

  constructor(
    private readonly storage: Pick<ChatStorage, 'draft' | 'putDraft'>,
    private readonly onStored: (chatId: string) => void,
  ) {}

  async load(chatId: string): Promise<string | undefined> {
    const stored = await this.storage.draft(chatId);
    return this.unsaved.get(chatId) ?? stored;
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
    this.edits++;
    await write;
    this.unsaved.delete(chatId);
    this.onStored(chatId);
  }

  /** Reads what another tab has typed, and hands it on unless this tab knows better. */
  async catchUp(chatId: string, onChanged: (text: string) => void): Promise<void> {
    const edits = this.edits;
    const text = (await this.storage.draft(chatId)) ?? '';
    // Typing here during the read is stored after it, and so is the newer text. Text that the disk
    // refused is nowhere else, and the other tab has not seen it.
    if (edits === this.edits && !this.unsaved.has(chatId)) onChanged(text);
  }

  forgetUnsaved(): void {
    this.unsaved.clear();
  }
}
