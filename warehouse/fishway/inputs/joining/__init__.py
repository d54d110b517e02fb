"""After the four steps: the rows of all the files become one table each, with one spelling of each name."""
