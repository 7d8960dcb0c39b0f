% Generated. Edit sources/ instead.
%data 370d3878dfcb06415907a1438879028e
query_language(spend,xml_ql).
query_language(spend,sql).
data_format(spend,relational).
last_update(spend,"2026-12-20").
covers(spend,"spend",low).
relevant(spend,"spend").
%summary 2 p4:4ADmAIMBAASBZbMyvaVvtzIcbuHPt4iQT85MQhmI197XdBuwg2gFVfTw+HACTYG0RvUmkBZAhLH6Q+k/IFAfRv9hkqsd2thM0DIZuLTT+qJyZSkm7OzhapXEjV6mWVTPMacrleq1b+owg0WYMN/CkpnAGSc5oOEvCupoPOGXQp/2nSVP+XmyGxZAAA==
