Imports: {a: file, b: file}
