"""Results and rules as text, Markdown, LaTeX, MathML, HTML and charts."""
