survivors: {}
