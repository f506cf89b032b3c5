// What reading a web page or a PDF needs from the host: a DOM, and PDF.js. Each is heavy, so a host
// loads it on first use.
import type { DefuddleOptions, DefuddleResponse } from 'defuddle';

/** The part of PDF.js's document that is used. */
export interface PdfDocument {
  numPages: number;
  getMetadata(): Promise<{ info?: unknown }>;
  getPage(number: number): Promise<{ getTextContent(): Promise<{ items: unknown[] }> }>;
}

export interface PdfJs {
  getDocument(options: object): { promise: Promise<PdfDocument>; destroy(): Promise<void> };
}

export interface Converters {
  /** Runs defuddle on a page. The result's `content` is Markdown. */
  defuddle(html: string, options: DefuddleOptions): Promise<DefuddleResponse>;
  loadPdfJs(): Promise<PdfJs>;
}
