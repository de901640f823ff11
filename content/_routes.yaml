# Polish paths. Each gets the /pl prefix by itself.
routes:
  blog_list:
    pl: /wpisy/
  blog_list_paginated:
    pl: /wpisy/strona/{page}/
  blog_category:
    pl: /wpisy/{category}/
  blog_archive_year:
    pl: /archiwum/{year}/
  blog_archive:
    pl: /archiwum/{year}/{month}/
  search:
    pl: /szukaj/
  contact:
    pl: /kontakt/
  projects:
    pl: /projekty/
