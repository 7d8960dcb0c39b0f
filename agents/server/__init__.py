"""The embedded XMPP server: one domain on one loopback socket, after RFC 6120 and RFC 6121.

SPADE's own server, pyjabber, is not used. It also binds the LAN address, federates, serves HTTP, accepts
forged senders, and stalls on a large body.
"""
