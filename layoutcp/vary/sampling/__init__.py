"""Ensembles whose statistics follow the corpus, where solving would repeat its mode (Dema, Qi)."""
