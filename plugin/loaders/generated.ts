// A webpack module needs a file. This one stands for the virtual modules, whose loader replaces its text.
