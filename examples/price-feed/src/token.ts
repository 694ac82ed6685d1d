/** The stand-in provider accepts this token. A real one would come from a secret store, with no default. */
export const token = process.env.PRICE_FEED_TOKEN ?? "demo+token/4f9c2e71";
