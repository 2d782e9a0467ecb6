<SLURP name="a" count="2"><SIP name="x" count="3" type="CSV" units="kg">1,2.5,NA</SIP><SIP name="y">4,5,6,</SIP></SLURP>
