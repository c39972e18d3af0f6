"""Commands, panels and view providers: the only package that imports Qt or Coin."""
