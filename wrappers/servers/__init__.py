"""Database servers as sources: PostgreSQL, MariaDB and MySQL."""
