# `tariffbook site` lays these MkDocs settings over its own, and adds the pages in docs/.
site_name: "Acme boats"
site_description: A tariff, restated clause by clause and run as scenarios
copyright: The restatements are unofficial. The original governs.
