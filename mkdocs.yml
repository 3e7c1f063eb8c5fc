site_name: tariffbook
