/** Shows the results of what was typed last, however late the others arrive. */
export class SearchBox {
  results: readonly string[] = [];
  private latest = 0;

  constructor(private readonly search: (query: string) => Promise<string[]>) {}

  async type(query: string): Promise<void> {
    const request = ++this.latest;
    const results = await this.search(query);
    if (request === this.latest) this.results = results;
  }
}
