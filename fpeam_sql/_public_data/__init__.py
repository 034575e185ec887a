"""Public data: fetching Billion-Ton 2016's and EPA's, and importing Billion-Ton 2023's."""
