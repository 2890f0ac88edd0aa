const body: string = `class Trail {
  #points = [];

  add({ x, height = 0 }) {
    this.#points.push({ x, height });
    return this;
  }

  get steepest() {
    let slope = 0;
    for (const [index, to] of this.#points.entries()) {
      const from = this.#points[index - 1];
      if (!from) continue;
      slope = Math.max(slope, (to.height - from.height) / (to.x - from.x));
    }
    return slope;
  }
}

const trail = new Trail().add({ x: 0 }).add({ x: 40, height: 25 });
console.log(\`Steepest slope: \${trail.steepest}\`);
`;

export const smallExample: string = `// Type anywhere, or break something.
// Only the marked text is parsed again.
${body}`;

export function largeExample(): string {
  const indented = body.replace(/^(?=.)/gm, '  ');
  const copies = Math.ceil(2 ** 20 / indented.length);
  return Array.from({ length: copies }, (_, index) => `function survey${index}() {\n${indented}}\n`).join('\n');
}
