site: {}
