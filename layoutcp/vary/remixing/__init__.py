"""New scenes from a few furnished examples, after Huang, Fu and Hu (2016)."""
