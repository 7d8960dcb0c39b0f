"""Makes a working selection base from data files, and adds more files to one."""

from .base import InitReport, InitStep, add_sources
from .data_files import data_files

__all__ = ["InitReport", "InitStep", "add_sources", "data_files"]
