why: |-
  In reStructuredText, literals, roles, literal blocks, options and targets are skipped, and the body of a note is prose.
files:
  a.rst: |
    A titel
    =======

    Call ``frobx`` or :func:`zorpx.quux`, see `the page <https://example.org/wrng>`_::

        frobx --qq

    .. note::

       Read, notte well.

    .. code-block:: python
       :linenos:

       import zorpx

    .. _frobx-label:
run: spellines a.rst
stdout: |
  a.rst:1:3: titel
  a.rst:10:10: notte
status: 1
