"""§ 1, the scope of cover: what a policy insures, and on which days."""
