% Generated. Edit sources/ instead.
%data 370d3878dfcb06415907a1438879028e
query_language(live,xml_ql).
query_language(live,sql).
data_format(live,relational).
last_update(live,"2026-12-20").
covers(live,"spend",low).
relevant(live,"spend").
%summary 2 live,p4:4ADmAIMBAASBZbMyvaVvtzIcbuHPt4iQT85MQhmI197XdBuwg2gFVfTw+HACTYG0RvUmkBZAhLH6Q+k/IFAfRv9hkqsd2thM0DIZuLTT+qJyZSkm7OzhapXEjV6mWVTPMacrleq1b+owg0WYMN/CkpnAGSc5oOEvCupoPOGXQp/2nSVP+XmyGxZAAA==
