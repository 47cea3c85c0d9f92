// For the `pattern` of inputs, so that a slip is caught where it is typed. The server has the last word.

const NUMBER = String.raw`(\d+\.?\d*|\.\d+)([eE][+\-]?\d+)?`;

export const BANDWIDTH = {
  pattern: String.raw`\s*${NUMBER}\s*[kKmMgGtTpP]?([bB][iI][tT][sS]?(/s|/sec|ps)?|b(/s|ps)?|BPS)?\s*`,
  title: 'A bandwidth, such as 10G or 155 Mbit/s',
};

export const BYTES = {
  pattern: String.raw`\s*${NUMBER}\s*([kKMGTPE]i?)?(B|[bB]ytes?)?\s*`,
  title: 'A size, such as 20TB or 500 GiB',
};

export const AMOUNT = { pattern: String.raw`\s*${NUMBER}\s*`, title: 'A number of 0 or more' };
