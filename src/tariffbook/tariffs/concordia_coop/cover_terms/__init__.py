"""§ 3 A to K, the special terms of each cover: whom it accepts, and what it pays."""
