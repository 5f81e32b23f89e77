"""Sphinx's settings for `make docs`."""

import os

project = html_title = "randist"
extensions = ["myst_parser", "sphinx_design"]
myst_enable_extensions = ["colon_fence", "dollarmath"]
myst_heading_anchors = 4
smartquotes = False
add_function_parentheses = False

html_theme = "furo"
html_show_copyright = html_copy_source = html_use_index = False
html_static_path = ["static", os.environ["KATEX"]]
html_css_files = ["katex.min.css", "site.css"]
html_js_files = [("katex.min.js", {"defer": "defer"})]
# In place of MathJax, which Sphinx would have the reader fetch from the network.
mathjax_path = "formulas.js"
