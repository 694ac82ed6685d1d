import type { PriceFeed } from "./price-feed.js";

/** The application: a line for each of the symbols, or for all that the feed has. */
export async function priceList(feed: PriceFeed, symbols: readonly string[] = []): Promise<string> {
  const lines: string[] = [];
  for (const symbol of symbols.length > 0 ? symbols : await feed.symbols()) {
    const quote = await feed.quote({ symbol });
    lines.push(quote ? `${symbol} ${quote.price.toFixed(2)} ${quote.currency}` : `${symbol} is not listed`);
  }
  return lines.join("\n");
}
