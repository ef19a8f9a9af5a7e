/** An empty file at a site's root. Without it, GitHub Pages drops `__init__.py` and fails on `{% … %}`. */
export const NO_JEKYLL = '.nojekyll';
